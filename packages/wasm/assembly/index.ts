export * from './regions';
export * from './generated/loops';
export * from './masks';
export * from './reduce';
export * from './shuffle';
export * from './casts';
