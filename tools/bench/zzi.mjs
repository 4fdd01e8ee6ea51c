import {prof} from './zzp.mjs'
import { createWorld,removeEntity } from 'bitecs'
import * as M from 'mizzle'
import * as W from 'mizzle/weather'
import { tileAt,towns } from './town.mjs'
import { create } from './engines/mizzle-weather.mjs'
const cpu = () => { const u = process.cpuUsage(); return (u.user + u.system) / 1000 }
const weather={rain:100,wind:{speed:8,from:270,gust:14}}
if(process.argv[2]=='tile'){
const s = create({kernel:'simd',count:1e5,weather,town:'tiles'})
for (const g of s.world[Symbol.for('mizzle.particles')].meshes.unfinished) g.build(1e9)
for(let i=0;i<60;i++) s.step(1/60)
const P=prof()
for(let k=0;k<12;k++){const t=tileAt(s.viewer.position);const f={...s.colliders[t],positions:s.colliders[t].positions.slice()};removeEntity(s.world,s.entities[t]);for(let i=0;i<10;i++)s.step(1/60)
const go=()=>{s.entities[t]=M.addCollider(s.world,f);s.step(1/60)};if(k>2)await P.run(go);else go();for(let i=0;i<10;i++)s.step(1/60)}
P.show()}else{
const [c]=towns.merged();const w=createWorld();M.initParticles(w);M.setViewer(w,{position:[100,3.5,0]});W.initWeather(w,weather,{budget:1000});const P=prof();const T=[]
await P.run(()=>{let a=cpu();M.addCollider(w,c);T.push(cpu()-a);for(let k=0;k<15;k++){a=cpu();for(let i=0;i<100;i++){W.weatherSystem(w,1/60);M.stepParticles(w,1/60)}T.push(cpu()-a)}});console.log(T.map(x=>x|0).join(' '));P.show()}
