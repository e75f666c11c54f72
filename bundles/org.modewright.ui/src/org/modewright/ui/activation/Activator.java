package org.modewright.ui.activation;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.modewright.ui.repair.AdviceJob;
import org.modewright.ui.results.EditWatcher;
import org.modewright.ui.results.Results;
import org.modewright.ui.run.Publisher;
import org.modewright.ui.upkeep.DiskWatcher;
import org.modewright.ui.upkeep.Reconciler;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Connects the result store to the workspace for as long as the bundle runs. */
public final class Activator implements BundleActivator {
  private final EditWatcher watcher = new EditWatcher();
  private final Publisher publisher = new Publisher();
  private final Consumer<IFile> publish = publisher::publish;
  private final Consumer<IFile> advise = AdviceJob::start;
  private final Reconciler reconciler = new Reconciler(publisher);
  private final DiskWatcher disk = new DiskWatcher();

  @Override
  public void start(BundleContext context) {
    Results.addListener(publish);
    Results.addListener(advise);
    watcher.start();
    reconciler.start();
    disk.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    disk.stop();
    reconciler.stop();
    watcher.stop();
    Results.removeListener(publish);
    Results.removeListener(advise);
    Job.getJobManager().cancel(AdviceJob.FAMILY);
    // Waiting gives external solvers the time to end their processes and remove their files.
    Job.getJobManager().cancel(Results.FAMILY);
    Job.getJobManager().join(Results.FAMILY, null);
  }
}
