import { create } from './engines/mizzle-weather.mjs'
const cpu = () => { const u = process.cpuUsage(); return (u.user + u.system) / 1000 }
for (const count of [1e5,1e6]){
const s = create({kernel:'simd',count,weather:{rain:100,wind:{speed:8,from:270,gust:14}},town:'merged'})
const st = s.world[Symbol.for('mizzle.particles')]
for (const g of st.meshes.unfinished) g.build(1e9)
for(let i=0;i<30;i++) s.step(1/60)
const V=[[48,1e9],[48,4096],[400,4096],[2000,4096]],T=V.map(()=>[])
for(let r=0;r<(count>2e5?3:8);r++)V.forEach(([n,f],k)=>{G.n=n;G.f=f;for(const g of [...st.colliders.list])g.surface.geometry.bvh.id=0;for(let i=0;i<10;i++){const a=cpu();s.step(1/60);if(i>3)T[k].push(cpu()-a)}})
console.log(count,T.map(t=>t.sort((a,b)=>a-b)[t.length>>1].toFixed(1)))}
