/** What fancy arrays and fancy ndarrays share: the proxy, and their options. @packageDocumentation */
export * from './proxy.js';
export * from './options.js';
