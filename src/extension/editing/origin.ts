import type { CheckedBlock } from "../../language/checker";
import { platform } from "../platform";

/** Which block of its cell made an output. It holds no line numbers, since the cell may be edited afterwards. */
export interface Origin {
  /** The block's kind and the data that it names. */
  readonly heading: string;
  /** Digests of the keys of the cell's blocks with that heading, in order. */
  readonly alike: readonly string[];
  /** Which of those it is. */
  readonly index: number;
}

const headingOf = ({ request, name }: CheckedBlock): string => `${request.kind} ${name.toLowerCase()}`;

function digestOf({ syntax }: CheckedBlock): string {
  const texts = syntax.entries.map(({ key, value, continuation }) =>
    [key, value, ...continuation].map(({ text }) => text),
  );
  return platform.digestOf(JSON.stringify(texts));
}

export function originOf(blocks: readonly CheckedBlock[], block: CheckedBlock): Origin {
  const heading = headingOf(block);
  const alike = blocks.filter((each) => headingOf(each) === heading);
  return { heading, alike: alike.map(digestOf), index: alike.indexOf(block) };
}

/** Finds the block in the cell as it is now. Undefined if it has gone, has a mistake, or could be one of several. */
export function findBlock(
  blocks: readonly CheckedBlock[],
  { heading, alike, index }: Origin,
): { block: CheckedBlock; isEdited: boolean } | undefined {
  const candidates = blocks.filter((each) => headingOf(each) === heading);
  const digests = candidates.map(digestOf);
  const same = candidates.filter((_, place) => digests[place] === alike[index]);
  const twins = alike.flatMap((digest, place) => (digest === alike[index] ? [place] : []));
  if (same.length === twins.length) return { block: same[twins.indexOf(index)], isEdited: false };
  const areOthersUnmoved =
    digests.length === alike.length && digests.every((digest, place) => place === index || digest === alike[place]);
  return areOthersUnmoved ? { block: candidates[index], isEdited: true } : undefined;
}
