import {readdirSync} from 'node:fs'
const d=readdirSync('node_modules/.pnpm').find(x=>x.startsWith('rolldown@'))
const {build}=await import(`/tmp/wt/mesh/node_modules/.pnpm/${d}/node_modules/rolldown/dist/index.mjs`)
await build({input:{index:'packages/core/src/index.ts',weather:'packages/weather/src/index.ts'},external:['bitecs','valibot','gl-matrix'],resolve:{alias:{mizzle:'/tmp/wt/mesh/packages/core/src/index.ts'}},output:{dir:'dist',preserveModules:true,preserveModulesRoot:'packages'}})
