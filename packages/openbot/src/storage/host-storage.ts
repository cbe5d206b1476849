import type { OpenBotEvent } from '../types/events'
import type { ChannelDetails, Storage } from '../types/storage'

/** What plugins use, and what a host needs beside it. */
export interface HostStorage extends Storage {
  /** Adds an event to a thread, which it creates if need be, or to the channel's own log. */
  storeEvent(args: {
    channelId: string
    threadId?: string | undefined
    event: OpenBotEvent
  }): Promise<void>
  /** With `withThreads: false`, its time does not grow with the number of threads. */
  getChannelDetails(args: { channelId: string; withThreads?: boolean }): Promise<ChannelDetails>
}
