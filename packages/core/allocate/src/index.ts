/** Makes buffers of every dtype, and fills them from views and from nested arrays. @packageDocumentation */
export * from './buffers.js';
export * from './nested.js';
