declare module 'mizzle/effect.schema.json' {
  const schema: { properties: { effect: import('./field').JsonSchema } }
  export default schema
}
