import { spawnSync } from 'node:child_process';

/** Compiles bench/NAME.cpp into bench/.build/NAME, and tells whether it could. */
export function buildWithOmpl(name: string): boolean {
  const includes = ['ompl-1.5', 'ompl-1.6', 'eigen3'].map((folder) => `-I/usr/include/${folder}`);
  const flags = ['-O3', '-std=c++17', ...includes];
  return (
    spawnSync('g++', [...flags, `bench/${name}.cpp`, '-lompl', '-o', `bench/.build/${name}`]).status === 0
  );
}
