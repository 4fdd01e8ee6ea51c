export { weatherChunk } from './chunk'
export { weatherMaterialChunk } from './material-chunk'
export type { TerrainLook, WeatherDrawingOptions } from './options'
export { WeatherDrawing } from './weather-drawing'
