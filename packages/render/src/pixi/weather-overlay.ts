import { Point } from 'pixi.js'
import { overlayClass } from '../flat/overlay-class'
import { FlatLayer } from './flat-layer'

/** Rain, snow or hail over a 2D scene. It fills the screen, and has a world of its own. */
export class WeatherOverlay extends overlayClass(FlatLayer, Point) {}
