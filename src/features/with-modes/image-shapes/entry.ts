import { install } from '../../../engine/installed.js';
import { imageShapes } from './image-shapes.js';

install(imageShapes);
