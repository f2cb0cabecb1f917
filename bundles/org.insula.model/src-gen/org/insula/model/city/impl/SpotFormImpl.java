/**
 */
package org.insula.model.city.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.insula.model.city.CityPackage;
import org.insula.model.city.SpotForm;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Spot Form</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.impl.SpotFormImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SpotFormImpl#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SpotFormImpl#isOnGround <em>On Ground</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SpotFormImpl extends FormImpl implements SpotForm {
	/**
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected double height = HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double RADIUS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected double radius = RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #isOnGround() <em>On Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOnGround()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ON_GROUND_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isOnGround() <em>On Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOnGround()
	 * @generated
	 * @ordered
	 */
	protected boolean onGround = ON_GROUND_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SpotFormImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CityPackage.Literals.SPOT_FORM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(double newHeight) {
		double oldHeight = height;
		height = newHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SPOT_FORM__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRadius() {
		return radius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadius(double newRadius) {
		double oldRadius = radius;
		radius = newRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SPOT_FORM__RADIUS, oldRadius, radius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOnGround() {
		return onGround;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnGround(boolean newOnGround) {
		boolean oldOnGround = onGround;
		onGround = newOnGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SPOT_FORM__ON_GROUND, oldOnGround, onGround));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CityPackage.SPOT_FORM__HEIGHT:
				return getHeight();
			case CityPackage.SPOT_FORM__RADIUS:
				return getRadius();
			case CityPackage.SPOT_FORM__ON_GROUND:
				return isOnGround();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CityPackage.SPOT_FORM__HEIGHT:
				setHeight((Double)newValue);
				return;
			case CityPackage.SPOT_FORM__RADIUS:
				setRadius((Double)newValue);
				return;
			case CityPackage.SPOT_FORM__ON_GROUND:
				setOnGround((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CityPackage.SPOT_FORM__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
				return;
			case CityPackage.SPOT_FORM__RADIUS:
				setRadius(RADIUS_EDEFAULT);
				return;
			case CityPackage.SPOT_FORM__ON_GROUND:
				setOnGround(ON_GROUND_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CityPackage.SPOT_FORM__HEIGHT:
				return height != HEIGHT_EDEFAULT;
			case CityPackage.SPOT_FORM__RADIUS:
				return radius != RADIUS_EDEFAULT;
			case CityPackage.SPOT_FORM__ON_GROUND:
				return onGround != ON_GROUND_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (height: ");
		result.append(height);
		result.append(", radius: ");
		result.append(radius);
		result.append(", onGround: ");
		result.append(onGround);
		result.append(')');
		return result.toString();
	}

} //SpotFormImpl
