/** A running worker. */
export interface Runner<Job, Result> {
  run(job: Job): Promise<Result>;
  stop(): void;
}

export interface LatestOnlyOptions<Job, Result> {
  /** Starts a worker, which calls `onDeath` if it fails outside a job. */
  start(onDeath: (cause: string) => void): Runner<Job, Result>;
  onResult(job: Job, result: Result): void;
  /** With `retrying` false, the job has failed on a fresh worker too, and nothing runs until the next one. */
  onFailure(cause: string, retrying: boolean): void;
  /** How many milliseconds to leave the processor to others, after a job. */
  breakAfter?(job: Job): number;
}

const MOST_TRIES = 3;

/**
 * Runs one job at a time, and of those that arrive meanwhile only the newest, so results come in the order of their
 * jobs. A worker that fails is replaced, and whatever it still sends is ignored.
 */
export class LatestOnly<Job, Result> {
  private readonly options: LatestOnlyOptions<Job, Result>;
  private runner: Runner<Job, Result> | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;
  private failures = 0;
  private onBreak = false;

  constructor(options: LatestOnlyOptions<Job, Result>) {
    this.options = options;
    this.advance();
  }

  get isIdle(): boolean {
    return this.running === null && this.waiting === null;
  }

  submit(job: Job): void {
    this.waiting = job;
    this.advance();
  }

  /** Gives up the jobs that are running and waiting. A busy worker has to go with them. */
  cancel(): void {
    this.waiting = null;
    if (this.running !== null) this.stop();
  }

  /** Ends the worker if it has nothing to do, which frees its memory. */
  retire(): void {
    if (this.running === null) this.stop();
  }

  /** Ends the worker. The next job starts another. */
  stop(): void {
    this.runner?.stop();
    [this.runner, this.running] = [null, null];
  }

  private advance(): void {
    const runner = this.runner ?? this.options.start((cause) => this.fail(runner, cause));
    this.runner = runner;
    const job = this.waiting;
    if (this.running !== null || job === null || this.onBreak) return;

    [this.running, this.waiting] = [job, null];
    runner.run(job).then(
      (result) => {
        if (runner !== this.runner) return;
        this.running = null;
        this.failures = 0;
        this.takeBreak(this.options.breakAfter?.(job) ?? 0);
        this.advance();
        this.options.onResult(job, result);
      },
      (error) => this.fail(runner, error instanceof Error ? error.message : String(error)),
    );
  }

  private takeBreak(milliseconds: number): void {
    if (milliseconds <= 0) return;
    this.onBreak = true;
    setTimeout(() => {
      this.onBreak = false;
      if (this.waiting !== null) this.advance();
    }, milliseconds);
  }

  private fail(runner: Runner<Job, Result>, cause: string): void {
    if (runner !== this.runner) return;
    this.waiting ??= this.running;
    this.stop();
    const retrying = ++this.failures < MOST_TRIES;
    this.options.onFailure(cause, retrying);
    if (retrying) this.advance();
  }
}
