import { create } from 'zustand';

export const useTour = create(() => ({ isOn: false }));

export const startTour = (): void => useTour.setState({ isOn: true });
export const endTour = (): void => useTour.setState({ isOn: false });
