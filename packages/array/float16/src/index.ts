export { Float16Array, Float16Array as default } from '@ndkit/core-packed-arrays';
