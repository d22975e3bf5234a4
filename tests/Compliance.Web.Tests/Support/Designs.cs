namespace Compliance.Web.Tests;

internal static class Designs
{
    /// <summary>The worked calculation book of a K-type pipe of 150 mm. Its joint opens by 19.609 mm at Level 2.</summary>
    public const string K150 = """
        # Reviewed against the source book.
        format: 1
        ruleset: ductile-iron@1997
        project:
          title: K150   # for the cover
          number: 007
        inputs:
          pipe:
            outer_diameter: 169 mm
            thickness: 6 mm
            design_thickness: 5 mm
            length: 5 m
            elastic_modulus: 157 kN/mm2
            poisson_ratio: 0.28
            thermal_expansion: 0.00001 1/K
            proof_stress: 270 N/mm2
            joint_max_extension: 25 mm   # from the catalogue
            joint_max_angle: 5°00'
          burial:
            cover: 120 cm
            unit_weight: 18 kN/m3
            friction: 0.01 N/mm2
            subgrade_reaction: 10000 kN/m3
            temperature_change: 20 degC
            soft_ground_length: 60 m
            settlement: 0.2 m
          loads: {pressure: 0.74 MPa, wheel_load: 100 kN}
          ground:
            layers:
              - {thickness: 1.0 m, age: alluvial, soil: sand, n: 2, unit_weight: 17 kN/m3}
              - {thickness: 1.3 m, age: alluvial, soil: sand, n: 5, unit_weight: 17 kN/m3}
              - {thickness: 2.6 m, age: alluvial, soil: sand, n: 25, unit_weight: 19 kN/m3}
              - {thickness: 7.5 m, age: alluvial, soil: sand, n: 16, unit_weight: 18 kN/m3}
              - {thickness: 5.8 m, age: 沖積世, soil: 粘性土, n: 3, unit_weight: 16 kN/m3}
            base: {age: diluvial, soil: sand, n: 50}
          seismic: {spectrum: upper}

        """;

    public const string Sealed = K150 + "approvals:\n  - {role: 照査, seal: seals/check.png}\n";

    public static string Changed(this string text, string old, string now)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, now, StringComparison.Ordinal);
    }

    /// <summary>The PDF that the command line writes.</summary>
    public static byte[] Book(string project, Scratch scratch)
    {
        var run = Tool.Run("book", scratch.Write("by-command.yaml", project), "-o", scratch.PathOf("by-command.pdf"));
        Assert.True(run.ExitCode <= 1, run.Errors);
        return File.ReadAllBytes(scratch.PathOf("by-command.pdf"));
    }
}
