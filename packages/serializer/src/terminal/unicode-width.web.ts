// Outside Node there is no require(). A bundler drops this import from a page that writes no terminal text.
export { default as measureUnicodeWidth } from 'string-width';
