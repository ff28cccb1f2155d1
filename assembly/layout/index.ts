export * from './boundary';
export * from './cell';
export * from './mesh';
export * from './settings';
export * from './tables';
export * from './trade';
