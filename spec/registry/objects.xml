<?xml version="1.0" encoding="UTF-8"?>
<!-- The helper commands of src/runtime/objects.h. -->
<registry>
    <types>
        <!-- The type of the terms for format features, for revisions that have only 32 bits. -->
        <type category="bitmask" fallback="true">typedef <type>VkFlags</type> <name>VkFormatFeatureFlags2</name>;</type>
    </types>
    <commands>
        <!-- Allocates and binds guarded memory, with at least `offset` bytes before the buffer. -->
        <command>
            <proto><type>void</type> <name>veBackBuffer</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
        </command>
        <!-- Allocates and binds memory, and leaves the image in VK_IMAGE_LAYOUT_GENERAL. -->
        <command>
            <proto><type>void</type> <name>veBackImage</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param><type>VkImage</type> <name>image</name></param>
        </command>
        <!-- Allocates and binds memory, and leaves the image in `layout`. -->
        <command>
            <proto><type>void</type> <name>veBackImageIn</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param><type>VkImage</type> <name>image</name></param>
            <param><type>VkImageLayout</type> <name>layout</name></param>
        </command>
        <!-- Records a barrier that moves all of an image from its first layout to `layout`. -->
        <command>
            <proto><type>void</type> <name>veMoveImage</name></proto>
            <param><type>VkCommandBuffer</type> <name>commandBuffer</name></param>
            <param><type>VkImage</type> <name>image</name></param>
            <param><type>VkImageLayout</type> <name>layout</name></param>
        </command>
        <!-- Puts bytes into a bound buffer from the host. -->
        <command>
            <proto><type>void</type> <name>veStore</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
            <param><type>VkBuffer</type> <name>buffer</name></param>
            <param><type>VkDeviceSize</type> <name>offset</name></param>
            <param><type>VkDeviceSize</type> <name>dataSize</name></param>
            <param len="dataSize">const <type>void</type>* <name>pData</name></param>
        </command>
        <!-- Uses what the call before it has created or allocated, and checks the effect. -->
        <command>
            <proto><type>void</type> <name>veUseCreated</name></proto>
        </command>
        <!-- Gives each descriptor of a set resources of its own. -->
        <command>
            <proto><type>void</type> <name>veFillSet</name></proto>
            <param><type>VkDescriptorSet</type> <name>descriptorSet</name></param>
        </command>
        <!-- Reads each descriptor of a filled set, and checks it against the updates since. -->
        <command>
            <proto><type>void</type> <name>veReadSet</name></proto>
            <param><type>VkDescriptorSet</type> <name>descriptorSet</name></param>
        </command>
        <!-- Submits what has been recorded, waits, and checks the effects. -->
        <command>
            <proto><type>void</type> <name>veFinish</name></proto>
            <param><type>VkDevice</type> <name>device</name></param>
        </command>
    </commands>
</registry>
