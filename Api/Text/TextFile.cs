using System.Text;

namespace Locomotion.Api.Text;

/// <summary>Decodes text in whatever form an editor, a shell or a spreadsheet saved it.</summary>
internal static class TextFile
{
    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>UTF-8, UTF-16 or UTF-32, by the byte-order mark or else by where the zero bytes are.</summary>
    /// <returns>Null for bytes that are none of these.</returns>
    public static string? DecodeUnicode(byte[] bytes)
    {
        var unmarked = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        try
        {
            return reader.ReadToEnd().TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>Someone's text, short enough to quote in a message.</summary>
    public static string Excerpt(string text) => text.Length <= 40 ? text : string.Concat(text.EnumerateRunes().Take(40)) + "…";
}
