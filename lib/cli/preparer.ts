import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { SetupError } from '@/lib/platform/config/environment';
import type { Lifetime } from './lifetime';
import { answersInJson } from './output';
import type { Reply, Tasks } from './preparer-process';
import { fallBackToSource, programOf } from './programs';

/**
 * A short-lived process for what a start needs the engine for. Node never unloads code, so the supervisor would
 * otherwise hold 100 MB of it for as long as the mall runs.
 */
export class Preparer {
  private readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;

  private constructor() {
    const { file, execArgv } = programOf('preparer');
    this.child = fork(file, { execArgv });
    this.ended = once(this.child, 'exit');
  }

  /** With the configuration loaded. */
  static async start(lifetime: Lifetime): Promise<Preparer> {
    const preparer = new Preparer();
    lifetime.atEnd(() => preparer.stop());
    try {
      await preparer.ask('load', { isJson: answersInJson() });
      return preparer;
    } catch (error) {
      await preparer.stop();
      if (lifetime.isEnding || !fallBackToSource()) throw error;
      return Preparer.start(lifetime);
    }
  }

  /** One at a time. */
  async ask<Task extends keyof Tasks>(
    task: Task,
    ...[input]: Parameters<Tasks[Task]>
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    this.child.send({ task, input }, () => {});
    const { result, fault } = await Promise.race<Reply>([
      once(this.child, 'message').then(([reply]) => reply),
      this.ended.then(() => ({ fault: 'The mall could not be prepared; the reason is above.' })),
    ]);
    if (fault !== undefined) throw new SetupError(fault);
    return result as Awaited<ReturnType<Tasks[Task]>>;
  }

  async stop(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }
}
