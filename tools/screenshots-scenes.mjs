// Each function runs in the demo's page and is given `window.demo`, so it can use nothing else.

/** The pictures that `npm run screenshots` takes, by file name. */
export const SCENES = {
  'dusk-rain': (demo) => {
    demo.set({ preset: 'rain', hour: 19.4, view: 'cockpit' })
    demo.placeCar('start', 8)
    demo.step(1.15)
  },
  'noon-clear': (demo) => {
    demo.set({ preset: 'clear', hour: 12 })
    demo.placeCar({ position: [8, 0, 1.75], yaw: 90 }, 2)
    demo.placeCamera([21, 7, 3], [-24, 6, -9], 48)
    demo.step(2)
  },
  'night-storm': (demo) => {
    demo.set({ preset: 'thunderstorm', hour: 22 })
    demo.placeCar({ position: [-82, 0, 1.75], yaw: 90 }, 3)
    demo.placeCamera([-76.5, 1.3, -2.6], [-104, 5.8, 4.5], 56)
    demo.step(1)
    demo.strike(280)
    demo.step(0)
  },
  'under-the-bridge': (demo) => {
    demo.set({ preset: 'rain', rain: 25, windFrom: 180, windSpeed: 2, windGust: 3, hour: 19.25 })
    demo.placeCar({ position: [-116, 0, -1.75], yaw: -90 })
    demo.placeCamera([-125, 1.2, 1.8], [-90, 6.5, -2.5], 62)
    demo.step(2)
  },
  'snow-tracks': (demo) => {
    demo.set({ preset: 'snow', hour: 19.15, view: 'chase' })
    demo.advanceGround(3 * 3600)
    // The car is set down every two metres along a path and rolls the rest, pressing its tracks.
    const drive = (stations) => {
      for (const station of stations) {
        demo.placeCar(station, 10)
        demo.step(0.24)
      }
    }
    const isNear = ({ position: [x, , z] }) => Math.hypot(x, z) < 60
    const tour = demo.layout.tour.stations.filter(isNear)
    const outward = tour.filter(({ yaw }) => Math.abs(yaw - 90) < 30)
    drive(tour.filter((station) => !outward.includes(station)))
    drive(outward.map(({ position: [x, y, z] }) => ({ position: [-x, y, -z], yaw: -90 })))
    drive(outward.filter(({ position: [x] }) => x > -2))
    demo.placeCamera([15, 6, 3], [-24, 4.5, -10], 52)
    demo.step(0.1)
  },
  fog: (demo) => {
    demo.set({ preset: 'fog', hour: 19.35 })
    demo.placeCar({ position: [-13, 0, -1.75], yaw: -90 })
    demo.placeCamera([-2, 1.3, 3.2], [-24, 4.2, -10], 50)
    demo.step(2)
  },
}
