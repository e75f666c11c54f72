package org.modewright.cli.bench;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** A case study of the paper, or a plant of our own, with the sizes of its rows. */
public enum Study {
  COUNTER("CM", "counter-machine", List.of(10, 20, 50, 100)),
  MINE_PUMP("Minepump", "mine-pump", List.of(75)),
  SAFETY_INJECTION(
      "Sis", "safety-injection", List.of(250, 500, 1000, 1500, 2000, 4000, 4500, 5000)),
  THERMOSTAT("Thermostat", "thermostat", List.of(10, 20, 100, 200)),
  CRUISE_CONTROL("Cruise", "cruise-control", List.of(150, 200, 500)),
  ALT_LAYER("AltLayer", "alt-layer", List.of(50, 100, 150, 200)),
  LIFT("Lift", "lift", List.of(5, 10, 15, 20)),
  BATTERY("Battery", "plants/battery", List.of(6, 12)),
  BOILER("Boiler", "plants/boiler", List.of(3, 6)),
  CAROUSEL("Carousel", "plants/carousel", List.of(6, 10)),
  CAR_PARK("CarPark", "plants/car-park", List.of(4, 8)),
  CONVEYOR("Conveyor", "plants/conveyor", List.of(12, 24)),
  DRONE("Drone", "plants/drone", List.of(10, 20)),
  GENERATORS("Generators", "plants/generators", List.of(3, 6)),
  JUNCTION("Junction", "plants/junction", List.of(3, 4)),
  METERING("Metering", "plants/metering", List.of(2, 4)),
  PLATFORM("Platform", "plants/platform", List.of(3, 8)),
  QUEUES("Queues", "plants/queues", List.of(3, 4)),
  RAILWAY("Railway", "plants/railway", List.of(10, 14)),
  REACTOR("Reactor", "plants/reactor", List.of(4, 12)),
  SHUTTLES("Shuttles", "plants/shuttles", List.of(2, 3)),
  TUNNEL("Tunnel", "plants/tunnel", List.of(3, 5)),
  VOTER("Voter", "plants/voter", List.of(3, 6));

  private final String title;
  private final String stem;
  private final ImmutableList<Integer> sizes;

  Study(String title, String stem, List<Integer> sizes) {
    this.title = title;
    this.stem = stem;
    this.sizes = ImmutableList.copyOf(sizes);
  }

  /** What the tables call it. */
  String title() {
    return title;
  }

  boolean isFromThePaper() {
    return !stem.startsWith("plants/");
  }

  /** Its file among the examples. */
  String fileName() {
    return stem + ".tlsf";
  }

  /** The values of its parameter N, rising. */
  List<Integer> sizes() {
    return sizes;
  }
}
