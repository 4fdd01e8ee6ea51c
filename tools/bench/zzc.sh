node tools/bench/zzb.mjs
f=dist/core/src/collision/mesh/mesh-surface.js
sed -i 's/const bvh = this.geometry.tree();/&const S=globalThis.S[ray.stopsAtAnyHit?"any":Math.abs(ray.to[1]-ray.from[1])>1?"long":"short"];S.n++;/; s/const leavesX =/S.nodes++;&/; s/this.testLeaf(ray, bvh, link, link + count);/&S.tris+=count;S.leaves++;if(ray.depth>=0\&\&limit>ray.t)S.hits++;/' $f
cat > tools/bench/zzd.mjs <<'F'
import { create } from './engines/mizzle-weather.mjs'
const z=()=>globalThis.S=Object.fromEntries(['any','long','short'].map(k=>[k,{n:0,nodes:0,leaves:0,tris:0,hits:0}]));z()
const s = create({kernel:'simd',count:1e5,weather:{rain:100,wind:{speed:8,from:270,gust:14}},town:process.argv[2]})
const st = s.world[Symbol.for('mizzle.particles')]
for (const g of st.meshes?.unfinished??[]) g.build(1e9)
for(let i=0;i<60;i++) s.step(1/60)
z();for(let i=0;i<100;i++) s.step(1/60)
for(const[k,v]of Object.entries(S))console.log(k,v.n/100,...['nodes','leaves','tris','hits'].map(x=>x+' '+(v[x]/v.n).toFixed(2)))
for(const e of st.emitters)for(const p of e.pools)if(p.occupancy){const r=p.occupancy.raster;console.log(p.count,p.settings.collision.response,r.cells,(1/r.scale[0]).toFixed(2),r.grow.toFixed(2),p.contacts.count,p.occupancy.strays)}
F
node tools/bench/zzd.mjs $1
