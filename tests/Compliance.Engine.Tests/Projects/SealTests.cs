using System.Buffers.Binary;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;

namespace Compliance.Engine.Tests.Projects;

public sealed class SealTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("印影/照査.png")]
    [InlineData("印影\\照査.png")]
    [InlineData("./印影/../印影/照査.png")]
    public void A_seal_is_read_from_under_the_projects_folder(string path)
    {
        _scratch.Write("案件/印影/照査.png", Png(1, 1));
        var seal = Load(path).Approvals[0].Seal!;
        Assert.Equal(path, seal.Path);
        Assert.Equal(Png(1, 1), seal.Bytes);
    }

    [Fact]
    public void A_seal_outside_needs_the_users_leave()
    {
        var outside = _scratch.Write("案件2/a.png", Png(1, 1));
        Assert.Contains("outside the project's folder", Refusal("../案件2/a.png"));
        Assert.Contains("outside the project's folder", Refusal(outside));
        Assert.NotNull(Load("../案件2/a.png", new ProjectOptions { AllowOutsideFiles = true }).Approvals[0].Seal);
    }

    [Fact]
    public void A_link_does_not_lead_outside()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        var outside = _scratch.Write("other/a.png", Png(1, 1));
        _scratch.Write("案件/real.png", Png(1, 1));
        File.CreateSymbolicLink(_scratch.PathOf("案件/file.png"), outside);
        File.CreateSymbolicLink(_scratch.PathOf("案件/inside.png"), "real.png");
        File.CreateSymbolicLink(_scratch.PathOf("案件/loop.png"), "loop.png");
        Directory.CreateSymbolicLink(_scratch.PathOf("案件/folder"), "../other");
        Assert.Contains("outside", Refusal("file.png"));
        Assert.Contains("outside", Refusal("folder/a.png"));
        Assert.Contains("does not exist", Refusal("loop.png"));
        Assert.NotNull(Load("inside.png").Approvals[0].Seal);
    }

    [Fact]
    public void A_seal_must_be_a_whole_image_within_the_limits()
    {
        string RefusalOf(byte[] bytes) => Refusal(Path.GetFileName(_scratch.Write("案件/a.png", bytes)));

        Assert.Contains("neither a PNG nor a JPEG", RefusalOf("secret"u8.ToArray()));
        Assert.Contains("cut short", RefusalOf(Png(1, 1)[..40]));
        Assert.Contains("25 megapixels", RefusalOf(Png(5001, 5000)));
        Assert.Contains("25 megapixels", RefusalOf([0xFF, 0xD8, 0xFF, 0xE0, 0, 2, 0xFF, 0xC0, 0, 11, 8, 0xFF, 0, 0xFF, 0, 1]));
        Assert.Contains("5 MB", RefusalOf([.. Png(1, 1), .. new byte[5 << 20]]));
        Assert.Contains("does not exist", Refusal("b.png"));
    }

    [Fact]
    public void A_project_that_is_not_a_file_takes_seals_only_from_memory()
    {
        var path = _scratch.Write("a.png", Png(1, 1));
        Assert.Contains("does not exist", Assert.Single(Samples.Faults(Text(path))).English());
        Assert.NotNull(Samples.Read(Text("a.png"), new ProjectOptions { Seals = new Dictionary<string, byte[]> { ["a.png"] = Png(1, 1) } })
            .Approvals[0].Seal);
    }

    private static string Text(string seal) => Samples.Project + $"approvals: [{{role: 照査, seal: '{seal}'}}]";

    private static byte[] Png(int width, int height)
    {
        byte[] png = [0x89, .. "PNG\r\n\u001A\n\0\0\0\rIHDR"u8, .. new byte[17], .. "\0\0\0\0IEND\0\0\0\0"u8];
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(16), width);
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(20), height);
        return png;
    }

    private Project Load(string seal, ProjectOptions? options = null) =>
        ProjectReader.Load(_scratch.Write("案件/管路.yaml", Text(seal)), Samples.Catalog, options);

    private string Refusal(string seal) => Assert.Single(Assert.Throws<InputException>(() => Load(seal)).Diagnostics).English();
}
