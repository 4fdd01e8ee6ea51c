// Stands for mizzle/effect.schema.json in the apps and tests, which run from source with no build.
import { saveEffect } from 'mizzle'
import { effectSchema } from '../packages/core/src/effect/effect.ts'
import { effectJsonSchema } from './effect-json-schema.ts'

export default effectJsonSchema(effectSchema, saveEffect)
