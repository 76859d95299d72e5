<?xml version="1.0"?>
<!-- A biped of 30 kg and 1.2 m, with six joints in each leg and two in each arm. Each link is a solid box. -->
<robot name="heron">
  <material name="shell"><color rgba="0.8 0.82 0.85 1"/></material>
  <material name="drive"><color rgba="0.2 0.3 0.45 1"/></material>

  <link name="pelvis">
    <inertial>
      <origin xyz="0 0 0.02"/><mass value="3.5"/>
      <inertia ixx="0.01972" iyy="0.008633" izz="0.02252" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0.02"/><geometry><box size="0.14 0.24 0.1"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 0.02"/><geometry><box size="0.14 0.24 0.1"/></geometry></collision>
  </link>

  <link name="torso">
    <inertial>
      <origin xyz="0 0 0.15"/><mass value="9"/>
      <inertia ixx="0.1182" iyy="0.0867" izz="0.0699" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0.15"/><geometry><box size="0.16 0.26 0.3"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 0.15"/><geometry><box size="0.16 0.26 0.3"/></geometry></collision>
  </link>
  <joint name="spine" type="fixed">
    <parent link="pelvis"/><child link="torso"/><origin xyz="0 0 0.07"/>
  </joint>

  <link name="head">
    <inertial>
      <origin xyz="0 0 0.075"/><mass value="1.2"/>
      <inertia ixx="0.00369" iyy="0.00394" izz="0.00313" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0.075"/><geometry><box size="0.13 0.12 0.15"/></geometry><material name="drive"/></visual>
    <collision><origin xyz="0 0 0.075"/><geometry><box size="0.13 0.12 0.15"/></geometry></collision>
  </link>
  <joint name="neck" type="fixed">
    <parent link="torso"/><child link="head"/><origin xyz="0 0 0.3"/>
  </joint>

  <link name="left_hip">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.6"/>
      <inertia ixx="0.00037" iyy="0.00037" izz="0.00049" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.07 0.07 0.05"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="left_hip_yaw" type="revolute">
    <parent link="pelvis"/><child link="left_hip"/><origin xyz="0 0.09 -0.03"/><axis xyz="0 0 1"/>
    <limit lower="-0.8" upper="0.8" effort="60" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_gimbal">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.8"/>
      <inertia ixx="0.0006533" iyy="0.0008667" izz="0.0008667" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.09 0.07 0.07"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="left_hip_roll" type="revolute">
    <parent link="left_hip"/><child link="left_gimbal"/><origin xyz="0 0 -0.03"/><axis xyz="1 0 0"/>
    <limit lower="-0.5" upper="0.8" effort="120" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_thigh">
    <inertial>
      <origin xyz="0 0 -0.13"/><mass value="2.4"/>
      <inertia ixx="0.0145" iyy="0.0148" izz="0.00226" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.13"/><geometry><box size="0.08 0.07 0.26"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.13"/><geometry><box size="0.08 0.07 0.26"/></geometry></collision>
  </link>
  <joint name="left_hip_pitch" type="revolute">
    <parent link="left_gimbal"/><child link="left_thigh"/><origin xyz="0 0 0"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="1" effort="120" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_shin">
    <inertial>
      <origin xyz="0 0 -0.12"/><mass value="1.6"/>
      <inertia ixx="0.00816" iyy="0.00816" izz="0.00096" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.12"/><geometry><box size="0.06 0.06 0.24"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.12"/><geometry><box size="0.06 0.06 0.24"/></geometry></collision>
  </link>
  <joint name="left_knee" type="revolute">
    <parent link="left_thigh"/><child link="left_shin"/><origin xyz="0 0 -0.28"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="2.4" effort="160" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_ankle">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.25"/>
      <inertia ixx="0.0001042" iyy="0.0001042" izz="0.0001042" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.05 0.05 0.05"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="left_ankle_pitch" type="revolute">
    <parent link="left_shin"/><child link="left_ankle"/><origin xyz="0 0 -0.28"/><axis xyz="0 1 0"/>
    <limit lower="-1.2" upper="0.9" effort="60" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_foot">
    <inertial>
      <origin xyz="0.02 0 -0.045"/><mass value="0.6"/>
      <inertia ixx="0.000365" iyy="0.001665" izz="0.00194" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0.02 0 -0.045"/><geometry><box size="0.18 0.08 0.03"/></geometry><material name="drive"/></visual>
    <collision><origin xyz="0.02 0 -0.045"/><geometry><box size="0.18 0.08 0.03"/></geometry></collision>
  </link>
  <joint name="left_ankle_roll" type="revolute">
    <parent link="left_ankle"/><child link="left_foot"/><origin xyz="0 0 0"/><axis xyz="1 0 0"/>
    <limit lower="-0.5" upper="0.5" effort="40" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_upper_arm">
    <inertial>
      <origin xyz="0 0 -0.1"/><mass value="1.1"/>
      <inertia ixx="0.003896" iyy="0.003896" izz="0.0004583" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.1"/><geometry><box size="0.05 0.05 0.2"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.1"/><geometry><box size="0.05 0.05 0.2"/></geometry></collision>
  </link>
  <joint name="left_shoulder" type="revolute">
    <parent link="torso"/><child link="left_upper_arm"/><origin xyz="0 0.18 0.26"/><axis xyz="0 1 0"/>
    <limit lower="-2.5" upper="1.5" effort="30" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="left_forearm">
    <inertial>
      <origin xyz="0 0 -0.1"/><mass value="0.8"/>
      <inertia ixx="0.002802" iyy="0.002802" izz="0.00027" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.1"/><geometry><box size="0.045 0.045 0.2"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.1"/><geometry><box size="0.045 0.045 0.2"/></geometry></collision>
  </link>
  <joint name="left_elbow" type="revolute">
    <parent link="left_upper_arm"/><child link="left_forearm"/><origin xyz="0 0 -0.2"/><axis xyz="0 1 0"/>
    <limit lower="-2.2" upper="0.1" effort="20" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_hip">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.6"/>
      <inertia ixx="0.00037" iyy="0.00037" izz="0.00049" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.07 0.07 0.05"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="right_hip_yaw" type="revolute">
    <parent link="pelvis"/><child link="right_hip"/><origin xyz="0 -0.09 -0.03"/><axis xyz="0 0 1"/>
    <limit lower="-0.8" upper="0.8" effort="60" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_gimbal">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.8"/>
      <inertia ixx="0.0006533" iyy="0.0008667" izz="0.0008667" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.09 0.07 0.07"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="right_hip_roll" type="revolute">
    <parent link="right_hip"/><child link="right_gimbal"/><origin xyz="0 0 -0.03"/><axis xyz="1 0 0"/>
    <limit lower="-0.8" upper="0.5" effort="120" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_thigh">
    <inertial>
      <origin xyz="0 0 -0.13"/><mass value="2.4"/>
      <inertia ixx="0.0145" iyy="0.0148" izz="0.00226" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.13"/><geometry><box size="0.08 0.07 0.26"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.13"/><geometry><box size="0.08 0.07 0.26"/></geometry></collision>
  </link>
  <joint name="right_hip_pitch" type="revolute">
    <parent link="right_gimbal"/><child link="right_thigh"/><origin xyz="0 0 0"/><axis xyz="0 1 0"/>
    <limit lower="-2" upper="1" effort="120" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_shin">
    <inertial>
      <origin xyz="0 0 -0.12"/><mass value="1.6"/>
      <inertia ixx="0.00816" iyy="0.00816" izz="0.00096" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.12"/><geometry><box size="0.06 0.06 0.24"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.12"/><geometry><box size="0.06 0.06 0.24"/></geometry></collision>
  </link>
  <joint name="right_knee" type="revolute">
    <parent link="right_thigh"/><child link="right_shin"/><origin xyz="0 0 -0.28"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="2.4" effort="160" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_ankle">
    <inertial>
      <origin xyz="0 0 0"/><mass value="0.25"/>
      <inertia ixx="0.0001042" iyy="0.0001042" izz="0.0001042" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 0"/><geometry><box size="0.05 0.05 0.05"/></geometry><material name="drive"/></visual>
  </link>
  <joint name="right_ankle_pitch" type="revolute">
    <parent link="right_shin"/><child link="right_ankle"/><origin xyz="0 0 -0.28"/><axis xyz="0 1 0"/>
    <limit lower="-1.2" upper="0.9" effort="60" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_foot">
    <inertial>
      <origin xyz="0.02 0 -0.045"/><mass value="0.6"/>
      <inertia ixx="0.000365" iyy="0.001665" izz="0.00194" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0.02 0 -0.045"/><geometry><box size="0.18 0.08 0.03"/></geometry><material name="drive"/></visual>
    <collision><origin xyz="0.02 0 -0.045"/><geometry><box size="0.18 0.08 0.03"/></geometry></collision>
  </link>
  <joint name="right_ankle_roll" type="revolute">
    <parent link="right_ankle"/><child link="right_foot"/><origin xyz="0 0 0"/><axis xyz="1 0 0"/>
    <limit lower="-0.5" upper="0.5" effort="40" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_upper_arm">
    <inertial>
      <origin xyz="0 0 -0.1"/><mass value="1.1"/>
      <inertia ixx="0.003896" iyy="0.003896" izz="0.0004583" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.1"/><geometry><box size="0.05 0.05 0.2"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.1"/><geometry><box size="0.05 0.05 0.2"/></geometry></collision>
  </link>
  <joint name="right_shoulder" type="revolute">
    <parent link="torso"/><child link="right_upper_arm"/><origin xyz="0 -0.18 0.26"/><axis xyz="0 1 0"/>
    <limit lower="-2.5" upper="1.5" effort="30" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>

  <link name="right_forearm">
    <inertial>
      <origin xyz="0 0 -0.1"/><mass value="0.8"/>
      <inertia ixx="0.002802" iyy="0.002802" izz="0.00027" ixy="0" ixz="0" iyz="0"/>
    </inertial>
    <visual><origin xyz="0 0 -0.1"/><geometry><box size="0.045 0.045 0.2"/></geometry><material name="shell"/></visual>
    <collision><origin xyz="0 0 -0.1"/><geometry><box size="0.045 0.045 0.2"/></geometry></collision>
  </link>
  <joint name="right_elbow" type="revolute">
    <parent link="right_upper_arm"/><child link="right_forearm"/><origin xyz="0 0 -0.2"/><axis xyz="0 1 0"/>
    <limit lower="-2.2" upper="0.1" effort="20" velocity="20"/><dynamics damping="0.2" friction="0.05"/>
  </joint>
</robot>
