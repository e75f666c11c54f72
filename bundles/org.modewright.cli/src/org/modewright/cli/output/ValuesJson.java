package org.modewright.cli.output;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.modewright.controller.simulation.Valuation;
import org.modewright.core.logic.Atom;
import org.modewright.core.spec.Signal;
import org.modewright.core.spec.Specification;

/** The signals of a step in JSON: numbers and listed enums by their values, all else bit by bit. */
final class ValuesJson {
  private final List<Signal> signals;
  private final Map<Atom, String> names;

  ValuesJson(Specification specification) {
    signals = specification.signals();
    names = specification.flatNames();
  }

  JsonObject of(Valuation values) {
    JsonObject json = new JsonObject();
    for (Signal signal : signals) {
      if (signal.asNumber().isPresent()) {
        json.addProperty(signal.name(), values.value(signal.asNumber().get()));
      } else if (signal instanceof Signal.Enumerated enumerated && enumerated.isListed()) {
        json.addProperty(signal.name(), signal.valueName(values.on()).orElseThrow());
      } else {
        signal.atoms().forEach(bit -> json.addProperty(names.get(bit), values.on().contains(bit)));
      }
    }
    return json;
  }
}
