import * as z from 'zod'
import type { SettingField } from '../types/settings'
import { oneOf } from './check'
import { distinct, logoURL, shape, size, text } from './primitives'

/** The values that a setting takes. */
export function valueSchema(field: SettingField): z.ZodType {
  switch (field.type) {
    case 'number': {
      const { min = -Infinity, max = Infinity, step } = field
      const origin = field.min ?? 0
      // Decimal steps are not exact in binary.
      const isOnStep = (steps: number): boolean => Math.abs(steps - Math.round(steps)) < 1e-7
      return z
        .number()
        .min(min)
        .max(max)
        .refine(
          (value) => !step || isOnStep((value - origin) / step),
          `must go in steps of ${step} from ${origin}`,
        )
    }
    case 'checkbox':
      return z.boolean()
    case 'select':
    case 'multi_select': {
      const values = field.options.map(({ value }) => value)
      const choice = z.enum(values, `must be ${oneOf(values)}`)
      return field.type === 'select'
        ? choice
        : z.array(choice).max(field.maxSelected ?? values.length)
    }
    default:
      return z.string()
  }
}

const field = (types: string[], required: z.ZodRawShape, optional: z.ZodRawShape): z.ZodObject =>
  shape(
    { key: text, type: z.enum(types), label: text, ...required },
    {
      description: z.string(),
      placeholder: z.string(),
      required: z.boolean(),
      queryParam: text,
      ...optional,
    },
  )

const options = distinct(shape({ label: text, value: z.string() }), 'value')

/** See `SettingField`. */
export const settingFields = z.array(
  z.discriminatedUnion('type', [
    field(['text', 'password', 'textarea', 'checkbox'], {}, {}),
    field(['number'], {}, { min: z.number(), max: z.number(), step: z.number().positive() }).refine(
      ({ min = -Infinity, max = Infinity }: { min?: number; max?: number }) => min <= max,
      { path: ['min'], error: 'must not be above max' },
    ),
    field(['select'], { options }, {}),
    field(['multi_select'], { options }, { searchable: z.boolean(), maxSelected: size }),
  ]),
)

/** See `InstallOptions`. */
export const installOptions = shape(
  {},
  {
    enabled: z.boolean(),
    title: text,
    subtitle: z.string(),
    description: z.string(),
    logo: logoURL,
    installButtonText: text,
    openManifestButtonText: text,
    configurationRequired: z.boolean(),
    fields: settingFields,
  },
)
