import { indexOfText, LESS_THAN, SLASH } from './bytes';

/**
 * Chooses one branch of each `mc:AlternateContent` (ECMA-376 part 3), in which a program writes the same thing twice:
 * with its own extensions, and for everyone else. The fallback is taken, or else the first choice.
 */
export class AlternateContent {
  /** The depth of the branch that is being passed over; 0 outside one. */
  skippedDepth = 0;
  /** The open blocks, innermost last. */
  private readonly blocks: { depth: number; hasChosen: boolean }[] = [];

  get isActive(): boolean {
    return this.blocks.length > 0;
  }

  /** Whether a choice that ends its tag at `position` can be judged: the rest of its block must be in `bytes`. */
  canDecide(name: string, bytes: Uint8Array, position: number): boolean {
    return name !== 'Choice' || this.skippedDepth > 0 || indexOfText(bytes, 'AlternateContent', position) >= 0;
  }

  /** Says whether the handler is to see the element, whose own depth is `depth`. */
  open(name: string, depth: number, bytes: Uint8Array, position: number): boolean {
    if (this.skippedDepth > 0) return false;
    if (name === 'AlternateContent') {
      this.blocks.push({ depth, hasChosen: false });
      return false;
    }
    const block = this.blocks.at(-1)!;
    if (depth !== block.depth + 1) return true;
    if (block.hasChosen || (name !== 'Fallback' && hasFallback(bytes, position))) this.skippedDepth = depth;
    else block.hasChosen = true;
    return false;
  }

  close(depth: number): boolean {
    if (this.skippedDepth > 0) {
      if (depth === this.skippedDepth) this.skippedDepth = 0;
      return false;
    }
    const block = this.blocks.at(-1)!;
    if (depth === block.depth) this.blocks.pop();
    return depth > block.depth + 1;
  }
}

/** Looks as far as the block's end. A block that holds another is taken to have a fallback. */
function hasFallback(bytes: Uint8Array, position: number): boolean {
  const end = indexOfText(bytes, 'AlternateContent', position);
  const isNested = bytes[bytes.lastIndexOf(LESS_THAN, end) + 1] !== SLASH;
  return isNested || indexOfText(bytes.subarray(position, end), 'Fallback', 0) >= 0;
}
