using System.Text;

namespace Compliance.Engine.Files;

/// <summary>
/// Code page 932 has two codes for some 400 characters, such as the 髙 and 﨑 of names. Windows reads both, but .NET's strict decoder
/// knows only the one that Windows writes. This reads the other, and refuses all else.
/// </summary>
/// <param name="otherwise">What is done with bytes that are no character at all.</param>
internal sealed class SecondCodes(DecoderFallback otherwise) : DecoderFallback
{
    public override int MaxCharCount => 1;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(otherwise);

    private sealed class Buffer(DecoderFallback otherwise) : DecoderFallbackBuffer
    {
        private DecoderFallbackBuffer? _given;

        public override int Remaining => _given?.Remaining ?? 0;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            // The lenient decoder gives a middle dot or a question mark for what it does not know.
            var read = CodePagesEncodingProvider.Instance.GetEncoding(932)!.GetString(bytesUnknown);
            var isKnown = bytesUnknown.Length == 2 && read is [not ('・' or '?' or '\uFFFD')];
            _given = (isKnown ? new DecoderReplacementFallback(read) : otherwise).CreateFallbackBuffer();
            return _given.Fallback(bytesUnknown, index);
        }

        public override char GetNextChar() => _given?.GetNextChar() ?? '\0';

        public override bool MovePrevious() => _given?.MovePrevious() ?? false;
    }
}
