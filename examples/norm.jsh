// jshell --class-path INSTALLATION/lib/plectic.jar examples/norm.jsh
var plectic = org.plectic.launcher.Plectic.start();
var model = plectic.readModel(Path.of("examples/aircraft.json"));
System.out.println(plectic.solve(org.plectic.api.norm.PeakGain.hinf(model)).value());
