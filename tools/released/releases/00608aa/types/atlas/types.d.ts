export { A as AtlasPluginContext, P as PluginDBConnection, a as PluginExecResult, b as PluginExploreBackend, c as PluginLogMethod, d as PluginLogger, e as PluginQueryResult, f as PluginTool, g as PluginToolRegistration } from "../context-BGwlEpde.js";
import { i as AtlasPluginBase, w as PluginType } from "../variants-CdG9AMyB.js";
export { A as ActionApprovalMode, a as AfterExploreHookContext, b as AfterQueryHookContext, c as AfterToolCallHookContext, d as AtlasActionPlugin, e as AtlasContextPlugin, f as AtlasDatasourcePlugin, g as AtlasInteractionPlugin, h as AtlasPlugin, j as AtlasSandboxPlugin, C as ConfigSchemaField, E as EntityProvider, k as ExploreHookContext, l as ExploreHookMutation, P as PluginAction, m as PluginCacheBackend, n as PluginDBType, o as PluginEntity, p as PluginFieldDefinition, q as PluginFieldType, r as PluginHealthResult, s as PluginHookEntry, t as PluginHooks, u as PluginStatus, v as PluginTableDefinition, Q as QueryHookContext, x as QueryHookMutation, y as QueryValidationResult, R as RequestHookContext, z as ResponseHookContext, T as ToolCallArgsMutation, B as ToolCallHookContext, D as ToolCallResultMutation, F as ToolCallSessionContext } from "../variants-CdG9AMyB.js";
import "hono";
interface OwnField {
    datasource: "connection";
    context: "contextProvider";
    interaction: "routes";
    action: "actions";
    sandbox: "sandbox";
}
type TypeOf<Plugin extends AtlasPluginBase<unknown>> = PluginType extends Plugin["types"][number] ? {
    [Type in PluginType]: OwnField[Type] extends keyof Plugin ? Type : never;
}[PluginType] : Plugin["types"][number];
type FieldOf<Plugin, Key extends string, Else = never> = Key extends keyof Plugin ? Plugin[Key] : Else;
type Inferred<Plugin, Argument> = Plugin extends AtlasPluginBase<unknown> ? {
    Config: [
        Exclude<FieldOf<Plugin, "config">, undefined>
    ] extends [
        never
    ] ? Argument : Exclude<FieldOf<Plugin, "config">, undefined>;
    Type: TypeOf<Plugin>;
    Types: Plugin["types"];
    Id: Plugin["id"];
    Name: FieldOf<Plugin, "name", undefined>;
    Version: Plugin["version"];
    DbType: Plugin extends {
        connection: {
            dbType: infer DbType;
        };
    } ? DbType : never;
    Actions: FieldOf<Plugin, "actions">;
    Security: "sandbox" extends keyof Plugin ? FieldOf<Plugin, "security", undefined> : never;
} : never;
type $InferServerPlugin<Source> = Source extends (config: infer Argument) => infer Plugin ? Inferred<Plugin, Argument> : Inferred<Source, undefined>;
declare const SANDBOX_DEFAULT_PRIORITY = 60;
export { type $InferServerPlugin, AtlasPluginBase, PluginType, SANDBOX_DEFAULT_PRIORITY };
