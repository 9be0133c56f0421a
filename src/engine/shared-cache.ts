/** Lets formulas and the pane share one piece of work, finished or under way, within a bound on memory. */
import type { Cancel } from "./api";

const MOST_BYTES = 64 * 2 ** 20;
/** Keeps the search short when the tables are tiny. */
const MOST_ENTRIES = 64;

interface Entry<Question, Answer> {
  question: Question;
  answer: Promise<Answer>;
  /** Those who wait for it; empty once it is solved. */
  waiting: Cancel[];
  bytes: number;
}

export class SharedCache<Question, Answer> {
  /** Least recently used first. */
  private readonly entries = new Set<Entry<Question, Answer>>();

  constructor(
    private readonly solve: (question: Question, cancel: Cancel) => Promise<Answer>,
    private readonly isSame: (a: Question, b: Question) => boolean,
    private readonly bytesOf: (question: Question, answer: Answer) => number,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** The solve stops only when everyone who asked for it has cancelled. */
  get(question: Question, cancel: Cancel = { aborted: false }): Promise<Answer> {
    const known = [...this.entries].find((entry) => this.isSame(entry.question, question));
    if (!known) return this.start(question, cancel);
    if (known.waiting.length > 0) known.waiting.push(cancel);
    this.entries.delete(known);
    this.entries.add(known);
    return known.answer;
  }

  private start(question: Question, cancel: Cancel): Promise<Answer> {
    const { entries } = this;
    const entry = { question, waiting: [cancel], bytes: 0 } as Entry<Question, Answer>;
    entries.add(entry);
    const everyone = {
      get aborted(): boolean {
        const aborted = entry.waiting.every((one) => one.aborted);
        // At once, so that nobody joins a solve that is being dropped.
        if (aborted) entries.delete(entry);
        return aborted;
      },
    };
    entry.answer = this.solve(question, everyone).then(
      (answer) => {
        entry.waiting = [];
        entry.bytes = this.bytesOf(question, answer);
        if (entry.bytes > this.mostBytes) entries.delete(entry);
        this.trim();
        return answer;
      },
      (error: unknown) => {
        entries.delete(entry);
        throw error;
      },
    );
    return entry.answer;
  }

  private trim(): void {
    const solved = [...this.entries].filter((entry) => entry.waiting.length === 0);
    let bytes = solved.reduce((sum, entry) => sum + entry.bytes, 0);
    for (const [index, entry] of solved.entries()) {
      if (bytes <= this.mostBytes && solved.length - index <= MOST_ENTRIES) return;
      this.entries.delete(entry);
      bytes -= entry.bytes;
    }
  }
}
