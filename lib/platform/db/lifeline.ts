import postgres, { type Sql } from 'postgres';
import { log } from '@/lib/platform/log';
import { processWide } from '@/lib/platform/process-wide';
import { databaseUrl, noteAway, noteBack, secondsToConnect } from './connections';
import { databaseErrorCode, isDatabaseAway, TOO_MANY_CONNECTIONS } from './errors';
import type { Database } from './scopes';

// Time is counted in ticks, so that a process which was too busy to read an answer does not blame the database.
const TICKS_PER_SECOND = 4;
const TICKS_BETWEEN_TRIES = 2;

const patience = processWide('lifelinePatience', () => ({ seconds: 3 }));

/** For a process that nobody waits for, and whose long work should outlast a hiccup. */
export function bearSilenceFor(seconds: number): void {
  patience.seconds = seconds;
}

interface Listener {
  channel: string;
  hear(message: string): void;
  /** Messages may have been missed. It is told so again and again while the database may be taking writes unheard. */
  onMissed(): void;
}

/**
 * A process's listening connection to one database, which also asks it for a sign of life each second. A time limit on
 * queries could not tell a database that hangs from one that is busy with an import.
 */
export class Lifeline {
  /** Rejects if the first try fails, after which there is no other. */
  readonly opened: Promise<void>;
  private state: 'opening' | 'listening' | 'deaf' | 'away' = 'opening';
  private connection: Sql | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isAsking = false;
  private ticks = 0;

  constructor(
    private readonly database: Database,
    private readonly listener: Listener,
  ) {
    this.opened = this.open();
  }

  async end(): Promise<void> {
    clearInterval(this.timer);
    await this.letGo();
  }

  private async open(): Promise<void> {
    await this.listen(secondsToConnect(this.database)).catch(async (error: unknown) => {
      await this.letGo();
      throw error;
    });
    if (!this.connection) return;
    this.answered();
    this.timer = setInterval(() => this.tick(), 1000 / TICKS_PER_SECOND);
  }

  private listen(seconds: number): Promise<unknown> {
    const connection: Sql = postgres(databaseUrl(this.database), {
      ...{ max: 1, max_lifetime: null, fetch_types: false, connect_timeout: seconds, backoff: () => 0.2 },
      connection: { application_name: 'galleria lifeline' },
      onnotify: (_channel, message) => this.listener.hear(message),
      onclose: (_id, error) => this.state === 'listening' && connection === this.connection && this.failed(error),
    });
    this.connection = connection;
    return connection`listen ${connection(this.listener.channel)}`;
  }

  private tick(): void {
    this.ticks += 1;
    if (this.state === 'deaf') this.listener.onMissed();
    if (this.isAsking) {
      if (this.ticks >= patience.seconds * TICKS_PER_SECOND) this.giveUp(new Error('It does not answer'));
    } else if (this.ticks >= (this.connection ? TICKS_PER_SECOND : TICKS_BETWEEN_TRIES)) this.ask();
  }

  private ask(): void {
    this.isAsking = true;
    this.ticks = 0;
    // The driver's time ends before ours, so that it can say what it met.
    const question = this.connection ? this.connection`select` : this.listen(patience.seconds - 1);
    const { connection } = this;
    question.then(
      () => connection === this.connection && this.answered(),
      (error: unknown) => connection === this.connection && this.failed(error),
    );
  }

  private answered(): void {
    this.isAsking = false;
    this.ticks = 0;
    if (this.state !== 'listening') this.enter('listening');
  }

  private failed(error: unknown): void {
    const wasListening = this.state === 'listening';
    const isTurnedDown = !isDatabaseAway(error) || databaseErrorCode(error) === TOO_MANY_CONNECTIONS;
    if (wasListening || isTurnedDown) {
      // The other connections may well be sound.
      void this.letGo();
      this.enter('deaf');
      if (wasListening) this.ask();
    } else this.giveUp(error);
  }

  private giveUp(err: unknown): void {
    void this.letGo();
    if (this.state === 'away') return;
    log.warn({ err }, `${this.name} is away`);
    noteAway(this.database);
    this.enter('away');
  }

  private enter(state: Lifeline['state']): void {
    if (this.state === 'away') {
      log.warn(`${this.name} is back`);
      noteBack(this.database);
    }
    this.state = state;
    this.listener.onMissed();
  }

  private async letGo(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    this.isAsking = false;
    this.ticks = 0;
    await connection?.end({ timeout: 0 });
  }

  private get name(): string {
    return this.database ? "A store's own database" : 'The database';
  }
}
