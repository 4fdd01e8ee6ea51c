import { removeEntity } from 'bitecs'
import { addCollider } from 'mizzle'
import { tileAt } from './town.mjs'
import { create } from './engines/mizzle-weather.mjs'
const cpu = () => { const u = process.cpuUsage(); return (u.user + u.system) / 1000 }
const s = create({kernel:'simd',count:1e5,weather:{rain:100,wind:{speed:8,from:270,gust:14}},town:'tiles'})
for (const g of s.world[Symbol.for('mizzle.particles')].meshes.unfinished) g.build(1e9)
for(let i=0;i<60;i++) s.step(1/60)
for(let k=0;k<5;k++){const t=tileAt(s.viewer.position);const f={...s.colliders[t],positions:s.colliders[t].positions.slice()};removeEntity(s.world,s.entities[t]);for(let i=0;i<10;i++)s.step(1/60)
let a=cpu();s.entities[t]=addCollider(s.world,f);const add=cpu()-a;const T=[];for(let i=0;i<50;i++){a=cpu();s.step(1/60);T.push(cpu()-a)}
console.log('add',add.toFixed(1),T.slice(0,8).map(x=>x.toFixed(0)).join(' '),'max',Math.max(...T).toFixed(0),'med',T.sort((a,b)=>a-b)[25].toFixed(1))}
