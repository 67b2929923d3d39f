/** One thing that a person can choose. */
export interface ChoiceItem {
  value: unknown;
  /** The value as text, which autofill matches against. */
  text: string;
  label: string;
  selected: boolean;
  description?: string;
  group?: string;
  image?: string;
  color?: string;
  /** Offered only while it is selected, as a deprecated member is. It keeps its place, so that focus on the others stays put. */
  onlyIfSelected?: boolean;
  /** A stored value that is not allowed. */
  unknown?: boolean;
}

export interface Choices {
  choices: readonly ChoiceItem[];
  multiple?: boolean;
  /** Whether the choice can be taken back. By default it can, unless the control is required. */
  clearable?: boolean;
  /** The person toggled these choices. With `alone`, they are now the only selected ones. */
  onPick(picked: ChoiceItem[], alone?: boolean): void;
  onClear(): void;
}

export const isOffered = (choice: ChoiceItem): boolean => choice.selected || !choice.onlyIfSelected;

/** Choices by group, in the order that the groups first appear, after those that have none. */
export function grouped(choices: readonly ChoiceItem[]): [string, ChoiceItem[]][] {
  const groups = new Map<string, ChoiceItem[]>([['', []]]);
  for (const choice of choices) {
    const {group = ''} = choice;
    const members = groups.get(group);
    if (members) members.push(choice);
    else groups.set(group, [choice]);
  }
  return [...groups];
}
