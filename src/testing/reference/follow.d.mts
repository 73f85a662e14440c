export interface FollowPose {
  x: number;
  y: number;
  yaw: number;
}

export interface FollowOptions {
  release?: 'jazzy' | 'lyrical';
  radius?: number;
  steeringRate?: number;
  speed?: number;
  lookahead?: number;
  tolerance?: number;
  reversing?: boolean;
  blocked?: (x: number, y: number) => boolean;
}

export function follow(
  parts: FollowPose[][],
  options?: FollowOptions,
): { success: boolean; reason: string; track: FollowPose[] };

export function worstVisit(track: FollowPose[], stops: FollowPose[], miss?: number, heading?: number): number;
