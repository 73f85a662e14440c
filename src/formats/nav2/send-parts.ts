/** `send_parts.py`, which sends a file's parts one after another, and stops at the first that fails. */
export const SEND_PARTS = `import sys, rclpy, yaml
from nav2_msgs.action import FollowPath
from nav2_simple_commander.robot_navigator import BasicNavigator, TaskResult
from rosidl_runtime_py import set_message_fields
rclpy.init(signal_handler_options=rclpy.SignalHandlerOptions.NO)
nav = BasicNavigator()
try:
    for number, part in enumerate(yaml.safe_load(open(sys.argv[1]))['parts'], 1):
        goal = FollowPath.Goal()
        set_message_fields(goal, part['goal'])
        accepted = nav.followPath(goal.path)
        while accepted and not nav.isTaskComplete(): pass
        if not accepted or nav.getResult() != TaskResult.SUCCEEDED: sys.exit(f'Part {number} failed')
except KeyboardInterrupt:
    nav.cancelTask()
    sys.exit('Cancelled')
`;
