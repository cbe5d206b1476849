import { i as AtlasPluginBase, f as AtlasDatasourcePlugin, e as AtlasContextPlugin, g as AtlasInteractionPlugin, d as AtlasActionPlugin, j as AtlasSandboxPlugin, w as PluginType } from "../variants-CdG9AMyB.js";
import "hono";
import "../context-BGwlEpde.js";
type Awaitable<T> = T | PromiseLike<T>;
interface Issue {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}
type SchemaResult<Output = unknown> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly Issue[];
};
interface StandardSchema<Input = unknown, Output = Input> {
    readonly "~standard": {
        readonly validate: (value: unknown) => Awaitable<SchemaResult<Output>>;
        readonly types?: {
            readonly input: Input;
            readonly output: Output;
        } | undefined;
    };
}
interface Variants {
    datasource: AtlasDatasourcePlugin<unknown>;
    context: AtlasContextPlugin<unknown>;
    interaction: AtlasInteractionPlugin<unknown>;
    action: AtlasActionPlugin<unknown>;
    sandbox: AtlasSandboxPlugin<unknown>;
}
type Literal = "" | (string & {});
interface Draft extends Omit<AtlasPluginBase<unknown>, "id" | "name" | "version" | "types">, Partial<Pick<Variants["datasource"], "connection" | "entities" | "dialect">>, Partial<Pick<Variants["context"], "contextProvider">>, Pick<Variants["interaction"], "routes">, Partial<Pick<Variants["action"], "actions">>, Partial<Pick<Variants["sandbox"], "sandbox" | "security">> {
    readonly id: Literal;
    readonly name?: Literal;
    readonly version: Literal;
    readonly types: readonly [
        PluginType,
        ...PluginType[]
    ] | readonly PluginType[];
}
type Needs<Types, Type, Field extends string> = Type extends Types ? Record<Field, unknown> : unknown;
type Complete<Plugin extends Draft, Types = Plugin["types"][number]> = PluginType extends Types ? unknown : Needs<Types, "datasource", "connection"> & Needs<Types, "context", "contextProvider"> & Needs<Types, "action", "actions"> & Needs<Types, "sandbox", "sandbox">;
interface CreatePluginOptions<Config, Plugin, Input = Config> {
    configSchema: {
        parse(input: unknown): Config;
    } | StandardSchema<Input, Config>;
    create: (config: Config) => Plugin;
}
declare function definePlugin<Plugin extends Draft>(plugin: Plugin & NoInfer<Complete<Plugin>>): Plugin;
declare function createPlugin<Config, Plugin extends Draft = Draft, Input = Config>(options: CreatePluginOptions<Config, Plugin & NoInfer<Complete<Plugin>>, Input>): (config: Input) => Plugin;
declare const isDatasourcePlugin: <Config>(plugin: AtlasPluginBase<Config>) => plugin is AtlasDatasourcePlugin<Config>;
declare const isContextPlugin: <Config>(plugin: AtlasPluginBase<Config>) => plugin is AtlasContextPlugin<Config>;
declare const isInteractionPlugin: <Config>(plugin: AtlasPluginBase<Config>) => plugin is AtlasInteractionPlugin<Config>;
declare const isActionPlugin: <Config>(plugin: AtlasPluginBase<Config>) => plugin is AtlasActionPlugin<Config>;
declare const isSandboxPlugin: <Config>(plugin: AtlasPluginBase<Config>) => plugin is AtlasSandboxPlugin<Config>;
export { type CreatePluginOptions, createPlugin, definePlugin, isActionPlugin, isContextPlugin, isDatasourcePlugin, isInteractionPlugin, isSandboxPlugin };
