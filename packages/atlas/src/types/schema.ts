/** A column's kind. In Postgres they are TEXT, INTEGER, BOOLEAN and TIMESTAMPTZ. */
export type PluginFieldType = 'string' | 'number' | 'boolean' | 'date'

/** A column. */
export interface PluginFieldDefinition {
  type: PluginFieldType
  required?: boolean
  unique?: boolean
  /** Text, a finite number or a boolean. */
  defaultValue?: unknown
  /** Another table of the same plugin, and its `id` or a unique field. */
  references?: { model: string; field: string }
}

/** A table. It also gets `id`, `created_at` and `updated_at`. */
export interface PluginTableDefinition {
  fields: Record<string, PluginFieldDefinition>
}

/** One field of the form that Atlas shows for a plugin's config. */
export interface ConfigSchemaField {
  key: string
  type: 'string' | 'number' | 'boolean' | 'select'
  label?: string
  description?: string
  required?: boolean
  secret?: boolean
  options?: readonly string[]
  default?: unknown
}
