"""The built-in names of version 1.0.0, which a design cannot take for its own. Never add to them.

A name that is added later gives way to a design's own, or each new equation would break somebody's stored file.
"""

SYMBOLS = """
d_0 d_1 D_pw d_2 d_bo P_h l_shaft D_w alpha E rho_shaft D_1 d_c D_c phi F_i F_from_i F_to_i n_i v_i q_i share_i t_i s_i
ramp_part_i m_load theta_axis l_move v_feed n_feed t_acc t_dec t_cycle mu_guide F_guide F_process F_weight F_resist
t_run t_dwell v_reach direction_i a_i u_i F_peak_i t_total s_total share_total F_max n_max n_m F_mean F_m_pos F_m_neg
F_m C F_pr preload_ratio F_free F_lim F_half_1_i F_half_2_i F_ma_1 F_ma_2 F_half_max l_s l_buckling dn_perm C_0
sigma_screw S_n S_K f_s K_D K_K n_perm_return n_perm_critical F_perm_static F_perm_buckling F_perm_tension l_stroke
l_nut l_overrun alpha_thermal dT_rise s_a s_req e_req l_u e_p v_u v_300 v_2pi dl_thermal e_total s_backlash rho
power_margin J_screw J_motor M_motor_peak M_motor_rated n_motor phi_0 eta eta_back M_a M_e M_pr P P_req J_load M_i
M_peak M_rms P_peak f_w f_N t_screw t_machine reliability L_req_h L_req_km L_req C_rev L_10_1 L_10_2 L_10 L_h L_km f_r
L_m L_hm L_hN F_ma C_req_rev C_req x_j e_j e_target l_measured N_points x_mean e_first e_last b_line r_j r_high r_low
e_actual v_u_actual v_300_actual f_rs f_rn nu_s E_ball nu_ball i z_2 sum_rho_s sum_rho_n cos_tau_s cos_tau_n sin_tau_s
sin_tau_n Y_s Y_n E_0s E_0b c_E z_1 c_k k dF_step dl_step R_spring R_body dl_ns F_axial F_normal dl_sbt dl_nbt dl_axial
ddl_bt l_s2 R_bearing R_req R_s F_e R_ns_one R_ns dl_bt R_bt R_nu f_al f_ar_b f_ar R_nu_ar R_bs R_total
"""
CHECKS = """
backlash_free return_speed critical_speed static_load buckling tension positioning_accuracy backlash motor_peak_torque
motor_rated_torque motor_speed life lead_measurement rigidity
"""
