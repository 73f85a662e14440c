import { useGlobe } from '../editing/globe.ts';
import { useSceneStore } from '../state/scene-store.ts';

useSceneStore.subscribe(({ scene: { origin }, opened }, before) => {
  const { lat, lon } = before.scene.origin ?? {};
  if (origin?.lat === lat && origin?.lon === lon && opened === before.opened) return;
  useGlobe.setState({}, true);
  // If the script cannot be had, x and y still work.
  if (origin) import('./parts/load-globe.ts').then(({ loadGlobe }) => loadGlobe()).catch(() => {});
});
