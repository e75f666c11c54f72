package org.modewright.ui.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.modewright.core.diagnosis.Conflict;
import org.modewright.core.phrase.English;
import org.modewright.core.spec.SourceSpan;
import org.modewright.ui.Icon;
import org.modewright.ui.repair.Offer;
import org.modewright.ui.results.Attempt;

/** Requirements that cannot be met together. */
record ConflictRow(Attempt attempt, int index, Conflict conflict) implements Row {
  @Override
  public String key() {
    return "conflict " + index;
  }

  @Override
  public String label() {
    return "Conflict" + conflict.mode().map(mode -> " in " + mode.name()).orElse("");
  }

  @Override
  public ImageDescriptor icon() {
    return Icon.CONFLICT.descriptor();
  }

  @Override
  public String status() {
    return English.lines(conflict.requirements());
  }

  @Override
  public String details() {
    return conflict.sentence();
  }

  @Override
  public List<SourceSpan> places() {
    return conflict.spans();
  }

  @Override
  public Optional<Offer> offer() {
    return Optional.of(Offer.ofConflict(attempt, index));
  }
}
