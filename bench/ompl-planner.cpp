// Runs one of OMPL's planners on one leg, in the Reeds-Shepp space at unit radius, and prints the length of its
// path, or "Infinity". The arguments are "rrt", "bit" or "connect", the seconds, and how far beyond the leg's ends to
// sample. Standard input holds the two poses as "x y theta", the body as "front rear width" (zeros for a disk), the
// clearance, and then each zone: "0 x y radius" for a circle, or a count and that many "x y".
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/informedtrees/BITstar.h>
#include <ompl/geometric/planners/rrt/RRTConnect.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <string>
#include <vector>

namespace ob = ompl::base;
namespace og = ompl::geometric;

// It tests its motions at this spacing.
const double SPACING = 0.02;

struct Point {
  double x, y;
};

struct Body {
  double front, rear, width;
};

// A circle is a ring of one point that keeps a larger distance.
struct Zone {
  std::vector<Point> ring;
  double keep;
  Point low{HUGE_VAL, HUGE_VAL}, high{-HUGE_VAL, -HUGE_VAL};

  bool blocks(double x, double y) const {
    if (x < low.x || x > high.x || y < low.y || y > high.y) return false;
    bool isInside = false;
    for (size_t i = 0; i < ring.size(); i++) {
      const Point a = ring[i], b = ring[(i + 1) % ring.size()];
      const double ex = b.x - a.x, ey = b.y - a.y, px = x - a.x, py = y - a.y;
      const double share = std::clamp((px * ex + py * ey) / (ex * ex + ey * ey + 1e-300), 0.0, 1.0);
      const double dx = px - share * ex, dy = py - share * ey;
      if (dx * dx + dy * dy < keep * keep) return true;
      if ((a.y > y) != (b.y > y) && px < py * ex / ey) isInside = !isInside;
    }
    return isInside;
  }

  // Whether an edge meets the body, grown square by the distance to keep. Three axes tell.
  bool meets(const Body &body, double x, double y, double cosine, double sine) const {
    const double halfLength = (body.front + body.rear) / 2 + keep, halfWidth = body.width / 2 + keep;
    const double shift = (body.front - body.rear) / 2, reach = halfLength + halfWidth;
    x += shift * cosine, y += shift * sine;
    if (x + reach < low.x || x - reach > high.x || y + reach < low.y || y - reach > high.y) return false;
    const auto seen = [&](Point p) {
      return Point{(p.x - x) * cosine + (p.y - y) * sine, (p.y - y) * cosine - (p.x - x) * sine};
    };
    for (size_t i = 0; i < ring.size(); i++) {
      const Point a = seen(ring[i]), b = seen(ring[(i + 1) % ring.size()]);
      const double ex = std::abs(b.x - a.x), ey = std::abs(b.y - a.y);
      if (std::abs(a.x + b.x) - ex < 2 * halfLength && std::abs(a.y + b.y) - ey < 2 * halfWidth &&
          std::abs(a.x * b.y - a.y * b.x) <= halfLength * ey + halfWidth * ex)
        return true;
    }
    return false;
  }
};

std::vector<Zone> readZones() {
  double clearance, radius = 0;
  std::cin >> clearance;
  std::vector<Zone> zones;
  for (int count; std::cin >> count;) {
    Zone zone;
    zone.ring.resize(std::max(count, 1));
    for (Point &point : zone.ring) std::cin >> point.x >> point.y;
    if (count == 0) std::cin >> radius;
    zone.keep = clearance + (count == 0 ? radius : 0);
    for (const Point &point : zone.ring) {
      zone.low = {std::min(zone.low.x, point.x - zone.keep), std::min(zone.low.y, point.y - zone.keep)};
      zone.high = {std::max(zone.high.x, point.x + zone.keep), std::max(zone.high.y, point.y + zone.keep)};
    }
    zones.push_back(zone);
  }
  return zones;
}

int main(int, char **arguments) {
  ompl::msg::noOutputHandler();
  ompl::RNG::setSeed(1);
  auto space = std::make_shared<ob::ReedsSheppStateSpace>(1.0);
  ob::ScopedState<> start(space), goal(space);
  std::cin >> start[0] >> start[1] >> start[2] >> goal[0] >> goal[1] >> goal[2];
  Body body;
  std::cin >> body.front >> body.rear >> body.width;
  const std::vector<Zone> zones = readZones();
  const std::string planner = arguments[1];
  const double border = std::stod(arguments[3]);

  ob::RealVectorBounds bounds(2);
  for (unsigned axis = 0; axis < 2; axis++) {
    bounds.setLow(axis, std::min(start[axis], goal[axis]) - border);
    bounds.setHigh(axis, std::max(start[axis], goal[axis]) + border);
  }
  space->setBounds(bounds);

  og::SimpleSetup setup(space);
  const auto information = setup.getSpaceInformation();
  setup.setStateValidityChecker([&](const ob::State *state) {
    const auto *pose = state->as<ob::SE2StateSpace::StateType>();
    const double x = pose->getX(), y = pose->getY(), cosine = std::cos(pose->getYaw()), sine = std::sin(pose->getYaw());
    return std::none_of(zones.begin(), zones.end(), [&](const Zone &zone) {
      return zone.blocks(x, y) || (body.width > 0 && zone.meets(body, x, y, cosine, sine));
    });
  });
  information->setMotionValidator(std::make_shared<ob::ReedsSheppMotionValidator>(information));
  information->setStateValidityCheckingResolution(SPACING / space->getMaximumExtent());
  setup.setStartAndGoalStates(start, goal);
  setup.setOptimizationObjective(std::make_shared<ob::PathLengthOptimizationObjective>(information));
  if (planner == "bit") setup.setPlanner(std::make_shared<og::BITstar>(information));
  else if (planner == "connect") setup.setPlanner(std::make_shared<og::RRTConnect>(information));
  else setup.setPlanner(std::make_shared<og::RRTstar>(information));

  setup.solve(std::stod(arguments[2]));
  // RRT-Connect stops at its first path, which is meant to be simplified.
  if (planner == "connect" && setup.haveExactSolutionPath()) setup.simplifySolution();
  if (setup.haveExactSolutionPath()) std::printf("%.12g\n", setup.getSolutionPath().length());
  else std::puts("Infinity");
}
