<?xml version="1.0" encoding="UTF-8"?>
<!-- The result of format(x): a row of vk.xml's format table. src/model/tables.c computes each
     member. All are 0 for a value that has no row, such as VK_FORMAT_UNDEFINED, except that block
     extents and divisors are 1. All are unknown in a revision that has no table. -->
<registry>
  <types>
    <type category="struct" name="VeFormatInfo">
      <member><type>uint32_t</type> <name>blockSize</name></member> <!-- bytes in a texel block -->
      <member><type>uint32_t</type> <name>texelsPerBlock</name></member>
      <member><type>uint32_t</type> <name>blockWidth</name></member>
      <member><type>uint32_t</type> <name>blockHeight</name></member>
      <member><type>uint32_t</type> <name>blockDepth</name></member>
      <member><type>uint32_t</type> <name>packed</name></member> <!-- the bits of the word that it is packed into, or 0 -->
      <member><type>uint32_t</type> <name>compatibilityClass</name></member> <!-- the same number for formats of one class -->
      <member><type>VkBool32</type> <name>compressed</name></member>
      <member><type>uint32_t</type> <name>compression</name></member> <!-- the same number for formats of one scheme (BC, ETC2...), or 0 -->
      <member><type>uint32_t</type> <name>chroma</name></member> <!-- 420, 422 or 444 for a format of Y'CbCr data, or 0 -->
      <member><type>uint32_t</type> <name>componentCount</name></member>
      <member><type>uint32_t</type> <name>redBits</name></member> <!-- 0 when absent or compressed -->
      <member><type>uint32_t</type> <name>greenBits</name></member>
      <member><type>uint32_t</type> <name>blueBits</name></member>
      <member><type>uint32_t</type> <name>alphaBits</name></member>
      <member><type>uint32_t</type> <name>depthBits</name></member>
      <member><type>uint32_t</type> <name>stencilBits</name></member>
      <member><type>VkBool32</type> <name>hasColor</name></member> <!-- red, green, blue or alpha -->
      <member><type>VkBool32</type> <name>hasAlpha</name></member>
      <member><type>VkBool32</type> <name>hasDepth</name></member>
      <member><type>VkBool32</type> <name>hasStencil</name></member>
      <member><type>uint32_t</type> <name>numericFormat</name></member> <!-- the same number where the first components have the same numeric format -->
      <member><type>VkBool32</type> <name>isUnorm</name></member> <!-- the numeric format of the first component -->
      <member><type>VkBool32</type> <name>isSnorm</name></member>
      <member><type>VkBool32</type> <name>isUscaled</name></member>
      <member><type>VkBool32</type> <name>isSscaled</name></member>
      <member><type>VkBool32</type> <name>isUint</name></member>
      <member><type>VkBool32</type> <name>isSint</name></member>
      <member><type>VkBool32</type> <name>isUfloat</name></member>
      <member><type>VkBool32</type> <name>isSfloat</name></member>
      <member><type>VkBool32</type> <name>isSrgb</name></member>
      <member><type>uint32_t</type> <name>planeCount</name></member> <!-- 1 unless it is multi-planar -->
      <member><type>uint32_t</type> <name>planeWidthDivisor</name>[3]</member> <!-- 1 past the last plane -->
      <member><type>uint32_t</type> <name>planeHeightDivisor</name>[3]</member>
      <member><type>VkFormat</type> <name>planeFormat</name>[3]</member> <!-- the compatible format of a plane; of a single plane, the format itself -->
    </type>
  </types>
</registry>
