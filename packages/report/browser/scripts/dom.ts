type Child = Node | string | false | undefined;

const isGiven = (child: Child): child is Node | string => child !== false && child !== undefined;

/** Makes an element. A string among its children is always text, never HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(isGiven));
  return made;
}

export const span = (className: string, ...children: Child[]): HTMLSpanElement =>
  element('span', { className }, ...children);

/** Replaces an element's children, however many there are. */
export function fill<Parent extends HTMLElement>(parent: Parent, children: Child[]): Parent {
  parent.replaceChildren();
  for (const child of children) if (isGiven(child)) parent.append(child);
  return parent;
}

/** One of the parts of `body.html`. */
export const part = (id: string): HTMLElement => document.getElementById(id)!;

export const input = (id: string): HTMLInputElement => part(id) as HTMLInputElement;

export const onClick = (id: string, action: () => void): void => part(id).addEventListener('click', () => action());

/** The value of the checked radio button inside a part. */
export const checkedValue = (id: string): string => part(id).querySelector<HTMLInputElement>(':checked')!.value;

export const button = (
  label: string,
  action: () => unknown,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement => element('button', { type: 'button', onclick: () => void action(), ...properties }, label);

export const onChange = (id: string, action: (value: string) => unknown): void =>
  part(id).addEventListener('change', () => void action(input(id).value));

/** A field's `defaultValue` is what it last stood for, so that typing can be told from it and taken back. */
export function setField(id: string, value: string | number | undefined, placeholder = ''): void {
  Object.assign(input(id), { defaultValue: value ?? '', value: value ?? '', placeholder });
}
