import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Result, Task } from '../read/task';
import { Activity, type Reply, YOUNG_HEAP_MB } from './protocol';

export interface Assignment {
  task: Task;
  settle(result: Result): void;
  /** It was running when memory ran out, and now runs with no other file beside it. */
  alone?: boolean;
}

interface ThreadEvents {
  onReply(assignment: Assignment, reply: Reply): void;
  /** The thread ended by itself. */
  onCrash(thread: Thread, error: unknown): void;
}

/** A worker thread, and the tasks that it has been sent and has not answered. */
export class Thread {
  readonly assignments: Assignment[] = [];
  readonly activity = new Activity();
  private readonly worker: Worker;
  private readonly port: MessagePort;

  constructor(
    heapMb: number,
    private readonly events: ThreadEvents,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on('message', (reply: Reply) => this.receive(reply));
    this.worker = new Worker(join(__dirname, 'worker.js'), {
      workerData: { port: port2, activityBuffer: this.activity.buffer },
      transferList: [port2],
      resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      // The parent's flags, such as --input-type, may not suit a thread.
      execArgv: [],
    });
    let fault: unknown = new Error('its thread ended');
    this.worker.on('error', (error) => (fault = error)).on('exit', () => events.onCrash(this, fault));
  }

  send(assignment: Assignment): void {
    this.port.postMessage(assignment.task);
    this.assignments.push(assignment);
  }

  /** Takes in the replies that wait, so that the first assignment left is the running one. */
  receiveReplies(): void {
    for (let item; (item = receiveMessageOnPort(this.port));) this.receive(item.message as Reply);
  }

  /** Resolves once the thread's memory is free. */
  async stop(): Promise<void> {
    this.port.removeAllListeners('message').close();
    await this.worker.removeAllListeners('exit').terminate();
  }

  private receive(reply: Reply): void {
    this.events.onReply(this.assignments.shift()!, reply);
  }
}
