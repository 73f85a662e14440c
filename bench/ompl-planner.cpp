// Runs one of OMPL's planners on one leg, in the Reeds-Shepp space at unit radius, and prints the length of its
// path, or "Infinity". The arguments are "rrt" or "bit", and the seconds. Standard input holds the two poses as
// "x y theta", the clearance, and then each zone: "0 x y radius" for a circle, or a count and that many "x y".
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/spaces/ReedsSheppStateSpace.h>
#include <ompl/geometric/SimpleSetup.h>
#include <ompl/geometric/planners/informedtrees/BITstar.h>
#include <ompl/geometric/planners/rrt/RRTstar.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <string>
#include <vector>

namespace ob = ompl::base;
namespace og = ompl::geometric;

// It samples this far beyond the leg's ends, and tests its motions at this spacing.
const double BORDER = 3, SPACING = 0.02;

struct Point {
  double x, y;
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
  const std::vector<Zone> zones = readZones();

  ob::RealVectorBounds bounds(2);
  for (unsigned axis = 0; axis < 2; axis++) {
    bounds.setLow(axis, std::min(start[axis], goal[axis]) - BORDER);
    bounds.setHigh(axis, std::max(start[axis], goal[axis]) + BORDER);
  }
  space->setBounds(bounds);

  og::SimpleSetup setup(space);
  const auto information = setup.getSpaceInformation();
  setup.setStateValidityChecker([&](const ob::State *state) {
    const auto *pose = state->as<ob::SE2StateSpace::StateType>();
    return std::none_of(zones.begin(), zones.end(),
                        [&](const Zone &zone) { return zone.blocks(pose->getX(), pose->getY()); });
  });
  information->setMotionValidator(std::make_shared<ob::ReedsSheppMotionValidator>(information));
  information->setStateValidityCheckingResolution(SPACING / space->getMaximumExtent());
  setup.setStartAndGoalStates(start, goal);
  setup.setOptimizationObjective(std::make_shared<ob::PathLengthOptimizationObjective>(information));
  if (std::string(arguments[1]) == "bit") setup.setPlanner(std::make_shared<og::BITstar>(information));
  else setup.setPlanner(std::make_shared<og::RRTstar>(information));

  setup.solve(std::stod(arguments[2]));
  if (setup.haveExactSolutionPath()) std::printf("%.12g\n", setup.getSolutionPath().length());
  else std::puts("Infinity");
}
