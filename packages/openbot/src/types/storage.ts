/** A plugin in an agent's definition. */
export interface PluginRef {
  id: string
  config?: Record<string, unknown> | undefined
}

/** An agent, as it is listed. */
export interface Agent {
  id: string
  name: string
  description: string
  image?: string | undefined
  /** Their ids. */
  plugins: string[]
  createdAt: Date
  updatedAt: Date
}

/** An agent, whole. */
export interface AgentDetails extends Agent {
  instructions: string
  pluginRefs: PluginRef[]
}

/** A channel, as it is listed. */
export interface Channel {
  id: string
  name: string
  description: string
  /** The folder of its files. */
  cwd?: string | undefined
  createdAt: Date
  updatedAt: Date
}

/** A channel, whole. */
export interface ChannelDetails {
  id: string
  name: string
  spec: string
  state: Record<string, unknown>
  cwd?: string | undefined
  threads?: Thread[]
}

interface ThreadName {
  id: string
  channelId: string
  name: string
  /** The same as `name`. OpenBot itself leaves it out. */
  title: string
}

/** A thread, as it is listed. */
export interface Thread extends ThreadName {
  createdAt: Date
  updatedAt: Date
}

/** A thread, whole. */
export interface ThreadDetails extends ThreadName {
  /** OpenBot itself leaves it out. */
  spec: string
  state: Record<string, unknown>
}

/** Something that an agent remembers. Its times are ISO text. */
export interface MemoryRecord {
  id: string
  /** By custom `global`, `agent:<id>` or `channel:<id>`. */
  scope: string
  content: string
  tags?: string[]
  createdAt: string
  updatedAt: string
}

/** Which memories to list. */
export interface ListMemoriesArgs {
  /** Any of these. With none, all. */
  scopes?: string[] | undefined
  /** A part of the content, in any letter case. */
  query?: string | undefined
  tag?: string | undefined
  /** Default 50, and kept within 1 to 500. */
  limit?: number | undefined
}

interface InChannel {
  channelId: string
}

interface InThread extends InChannel {
  threadId: string
}

interface AgentFields {
  name: string
  description?: string | undefined
  image?: string | undefined
  instructions: string
  plugins: PluginRef[]
}

/** What plugins keep. Values are stored as JSON. */
export interface Storage {
  getChannels(): Promise<Channel[]>
  /** Rejects a blank id, or one that is taken. */
  createChannel(
    args: InChannel & { spec?: string; initialState?: object; cwd?: string },
  ): Promise<void>
  /** An unknown channel has an empty spec and state. */
  getChannelDetails(args: InChannel): Promise<ChannelDetails>
  /** Merges the top-level keys into the state. */
  patchChannelState(args: InChannel & { state: unknown }): Promise<void>
  /** Replaces the spec. */
  patchChannelSpec(args: InChannel & { spec: string }): Promise<void>

  getThreads(args: InChannel): Promise<Thread[]>
  /** Rejects a blank id, or one that is taken. */
  createThread(
    args: InThread & { threadTitle?: string; spec?: string; initialState?: object },
  ): Promise<void>
  /** An unknown thread has an empty spec and state. */
  getThreadDetails(args: InThread): Promise<ThreadDetails>
  /** Merges the top-level keys into the state. */
  patchThreadState(args: InThread & { state: unknown }): Promise<void>
  /** Replaces the spec. OpenBot itself lacks this method. */
  patchThreadSpec(args: InThread & { spec: string }): Promise<void>

  /** `system` is always among them. */
  getAgents(): Promise<Agent[]>
  /** Rejects with the code `AGENT_NOT_FOUND`, as do `updateAgent` and `deleteAgent`. */
  getAgentDetails(args: { agentId: string }): Promise<AgentDetails>
  /** An id has letters, digits, `_` and `-` alone. */
  createAgent(args: { agentId: string } & AgentFields): Promise<void>
  updateAgent(args: { agentId: string } & Partial<AgentFields>): Promise<void>
  deleteAgent(args: { agentId: string }): Promise<void>

  /** Oldest first. With no `threadId`, those that are in no thread. */
  getEvents(args: InChannel & { threadId?: string | undefined }): Promise<unknown[]>

  /** Secret values are given in clear. */
  getVariables(): Promise<Record<string, string | { value: string; secret: boolean }>>
  /** Replaces one that has this key. */
  createVariable(args: { key: string; value: string; secret?: boolean }): Promise<void>
  deleteVariable(args: { key: string }): Promise<void>

  /** Lists a folder within the channel's `cwd`, without hidden files. */
  listFiles(args: InChannel & { path?: string }): Promise<{ name: string; isDirectory: boolean }[]>
  /** Reads a file within the channel's `cwd`, as UTF-8. */
  readFile(args: InChannel & { path: string }): Promise<string>

  appendMemory(args: { scope: string; content: string; tags?: string[] }): Promise<MemoryRecord>
  /** The last to be updated comes first. */
  listMemories(args?: ListMemoriesArgs): Promise<MemoryRecord[]>
  /** Gives whether there was such a memory. */
  updateMemory(args: { id: string; content?: string; tags?: string[] }): Promise<boolean>
  /** Gives whether there was such a memory. */
  deleteMemory(args: { id: string }): Promise<boolean>
}
