// What the C# side writes into a page. Numbers that refer to other entries are indexes into the lists of TraceReport.

/** Absent from builds that were made without Node. */
declare const OCL: typeof import("openchemlib/minimal") | undefined;

interface Bead {
  name: string;
  text: string;
  fill: string;
  ink: string;
}

interface Compound {
  name: string;
  synonyms: string[];
  /** The element at each position. */
  kinds: string[];
  /** Its map numbers are the positions; null for letter notation. */
  smiles: string | null;
  /** What the xenon atoms in the SMILES stand for; the isotope number counts from 1 into this list. */
  groups: string[];
  symmetries: string;
}

interface Gallery {
  title: string;
  compounds: Compound[];
}

interface TracedCompound extends Compound {
  count: string;
  /** An origin set for each position; null where the position was not traced. */
  positions: (number | null)[];
  /** The step is null where the mass first appears after TraceReport.lastMassStep. */
  masses: { shift: number; step: number | null }[];
  /** Instances, earliest first. */
  patterns: number[];
  listsAll: boolean;
  reactions: number[];
}

interface Instance {
  compound: number;
  /** Beads; null where the position was not traced. */
  origins: (number | null)[];
  /** Null where the instance first appears after TraceReport.lastStep. */
  step: number | null;
  /** The reaction and the instances that first make this one; null where there is no route to show. */
  reaction: number | null;
  educts: number[];
}

interface TraceReport {
  title: string;
  complete: boolean;
  status: string;
  facts: { name: string; value: string }[];
  remarks: string[];
  leftOut: string[];
  notes: { id: string; kind: string; message: string }[];
  /** False after a stop at a limit, when compounds have nothing but their counts. */
  detailed: boolean;
  /** How far patterns and masses were followed step by step; -1 if not at all. */
  lastStep: number;
  lastMassStep: number;
  focus: number;
  beads: Bead[];
  /** A few origins are beads, and many are text. */
  originSets: { beads: number[]; text: string }[];
  compounds: TracedCompound[];
  instances: Instance[];
  reactions: { id: string; equation: string }[];
  figures: { title: string; svg: string }[];
}
