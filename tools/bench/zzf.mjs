const cpu = () => { const u = process.cpuUsage(); return (u.user + u.system) / 1000 }
performance.now=cpu
const weather={rain:100,wind:{speed:8,from:270,gust:14}}
const r=(n,s,k=3)=>console.log(n,Array.from({length:k},()=>s.time().toFixed(0)).join(' '))
const L=await import('./engines/town-load.mjs')
r('bvh',(await import('./engines/mesh-bvh.mjs')).create(),2)
r('core',L.create({kernel:'simd',town:'merged'}))
r('weather',L.create({kernel:'simd',town:'merged',weather,budget:1000}),2)
r('inst',L.create({kernel:'simd',town:'instances',weather,budget:1000}),2)
